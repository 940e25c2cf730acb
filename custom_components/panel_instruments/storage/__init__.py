"""JSON and SQLite files that outlast damage, a full disk and a downgrade."""
