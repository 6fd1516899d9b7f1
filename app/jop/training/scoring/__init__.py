"""The score, worked out from an exercise and the steps of its run."""
