"""Beams, joints and pedestals under ACI 318, for any country that adopts it."""
