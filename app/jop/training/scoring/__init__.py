"""The score, worked out from the steps of a run and nothing else."""
