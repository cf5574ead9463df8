"""The operator's own tables, read from CSV and XLSX as people save them."""
