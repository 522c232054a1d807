# How the history names the kinds of entry whose own name is not plain.
follow_up: Follow-up
remark: Private remark
drop: Removed
issue_type: Kind of issue
unplaced: Unplaced text
earlier: Earlier recommendation
