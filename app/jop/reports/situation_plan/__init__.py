"""The situation plan of a crossing (TS 3.9): its figures, its shapes in metres, and its sheet."""
