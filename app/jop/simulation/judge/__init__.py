"""The judge: finds incidents in the simulated world, and says whether each has an excuse.

It knows the plan, how things are on the ground, the outputs that the equipment obeys and the lists
that operators have confirmed. It reads nothing of the interlocking's memory or states.
"""
