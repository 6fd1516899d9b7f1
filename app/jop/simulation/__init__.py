"""The simulated field: point machines, detection, crossing equipment and trains."""
