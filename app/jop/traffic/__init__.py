"""What a day brings to a simulated station: trains, pedestrians and faults, each as a port."""
