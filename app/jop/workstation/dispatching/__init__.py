"""The dispatcher's papers at the desk: the train log, the calls, the fault book, the graph."""
