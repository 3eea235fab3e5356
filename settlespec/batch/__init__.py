"""Works through many inputs in partitions: here, in local processes, or on Dask."""
