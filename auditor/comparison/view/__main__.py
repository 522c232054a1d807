from auditor.comparison.result import Comparison
from auditor.render.json_files import json_schema

if __name__ == "__main__":
    print(json_schema(Comparison), end="")
