"""Plots the lift, drag and pressures of a NACA 2412 to polar.png."""

import argparse

import matplotlib.pyplot as plt
import numpy as np

import burnish

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("--fineness", type=float, default=1.0, help="of the mesh")
fineness = parser.parse_args().fineness

polar = burnish.polar(
    "naca2412", mach=0.2, reynolds=6e6, alpha=np.arange(-4, 13, 4), set={"mesh.fineness": fineness}
)

figure, (lift, drag, pressure) = plt.subplots(1, 3, figsize=(13, 4), layout="constrained")
figure.suptitle("NACA 2412 at Mach 0.2 and a Reynolds number of 6 million")
lift.plot(polar["alpha"], polar["cl"], "o-")
lift.set(xlabel="angle of attack, degrees", ylabel="$c_l$")
drag.plot(polar["cd"], polar["cl"], "o-")
drag.set(xlabel="$c_d$", ylabel="$c_l$")
for row in (1, 2, 3):
    point = polar.point(row)
    pressure.plot(point.surface["x"], point.surface["cp"], ".", label=f"{point.alpha:g}°")
pressure.set(xlabel="x / c", ylabel="$c_p$")
pressure.invert_yaxis()
pressure.legend()
figure.savefig("polar.png")
print(f"The best lift over drag is {np.max(polar['cl'] / polar['cd']):.0f}. See polar.png.")
