"""Working the diagram: from a click or a key to an order."""
