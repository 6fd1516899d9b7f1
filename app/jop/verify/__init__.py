"""`jop verify`: a search of the real interlocking for incidents, exhaustive within its bounds.

- `bounds`: how far the search goes, as a list of rounds
- `paths`, `moves`, `scenes`: where a train can run, what can be done meanwhile, each case to try
- `simulator`, `fingerprint`: how the engine is worked, and when two of its states count as one
- `search`: how one scene is searched; it begins with the theory of operation
- `counterexample`: how a run that ends in an incident becomes a script
- `workers`, `verification`, `report`: how the cores share the rounds, and what is said of them
"""
