"""What `hear` and `eval` show in the terminal."""
