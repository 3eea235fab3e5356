"""A calculation's inputs as tables: a folder of CSV files, or a workbook."""
