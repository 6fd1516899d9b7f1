"""The one alarm list for all of a desk's stations."""
