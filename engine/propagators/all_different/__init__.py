"""All-different at four strengths. Each propagator builds on value elimination."""
