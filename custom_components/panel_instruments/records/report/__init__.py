"""The report on a period: what goes into it, its printed page and its CSV."""
