# The line of each estimate in the Excel chart. They can be told apart in grey.
submitted: {color: '#000000', width: 2.25}
calculated: {color: '#E69F00', width: 1.75, dash_type: round_dot}
revised: {color: '#0072B2', width: 1.75, dash_type: dash}
decay: {color: '#009E73', width: 1.75, dash_type: long_dash_dot}
