"""The control room's proofs. Each module has `prove(rig, size)`; the tests use small sizes."""
