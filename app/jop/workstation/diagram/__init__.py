"""The picture: states give looks, looks give marks, and marks are painted."""
