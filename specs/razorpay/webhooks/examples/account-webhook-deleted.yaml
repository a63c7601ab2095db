summary: The empty reply to a deletion
value: []
