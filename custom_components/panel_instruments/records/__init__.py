"""What stays on record: the SQLite files, and the CSV and reports that are made from them."""
