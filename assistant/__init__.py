"""The board, the rules, the log, and the pipeline that joins the parts."""
