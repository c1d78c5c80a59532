"""Lowers a transonic airfoil's drag at fixed lift and area, with SciPy and Burnish's gradients.

It writes the new shape to airfoil.dat, and plots it to airfoil.png.
"""

import argparse

import matplotlib.pyplot as plt
import numpy as np
from numpy.typing import NDArray
from scipy.optimize import LinearConstraint, minimize
from scipy.special import comb

import burnish

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("--fineness", type=float, default=1.0, help="of the mesh")
parser.add_argument("--iterations", type=int, default=12)
options = parser.parse_args()

case = {
    "mesh": {"airfoil": "naca2412", "fineness": options.fineness},
    "flow": {"mach": 0.73, "reynolds": 6.5e6, "target_cl": 0.55},
}
first = burnish.gradient(case, of="cd")
x = first.wall[:, 0].clip(0, 1)
upper = first.sensitivity["normal_y"] > 0

# Each variable raises a smooth bump on one side: Kulfan's shape functions, which leave both edges.
bumps = [0.02 * comb(5, k) * x ** (k + 0.5) * (1 - x) ** (6 - k) for k in range(6)]
modes = np.zeros((2 * len(bumps), len(x), 3))
modes[:, :, 1] = [bump * side for side in (upper, ~upper) for bump in bumps]
area_gains = modes[:, :, 1] @ (first.sensitivity["area"] * first.sensitivity["normal_y"])

latest = first


def drag(weights: NDArray[np.float64]) -> tuple[float, NDArray[np.float64]]:
    """Returns the drag in hundredths, a size that suits SLSQP's first step, and its gradient."""
    global latest
    moves = np.tensordot(weights, modes, axes=1)
    latest = burnish.gradient(case, of="cd", set={"displacement": moves}, start=latest)
    print(f"cd {latest.cd:.5f} at cl {latest.cl:.3f} and {latest.alpha:.2f} degrees")
    return 100 * latest.cd, 100 * np.tensordot(modes, latest["cd"]["displacement"])


search = minimize(
    drag,
    np.zeros(len(modes)),
    jac=True,
    method="SLSQP",
    bounds=[(-3, 3)] * len(modes),
    constraints=LinearConstraint(1000 * area_gains, lb=0),
    options={"maxiter": options.iterations},
)

# The shape has been fitted to one mesh, so a new mesh round it is the honest test.
shape = (first.wall + np.tensordot(search.x, modes, axes=1))[:, :2]
outline = shape[np.argsort(np.where(upper, -x, x))]
tail = shape[np.argmax(x)]
outline = np.vstack([tail, outline[outline[:, 0] < tail[0]], tail])
np.savetxt("airfoil.dat", outline, header="A NACA 2412, reshaped")
last = burnish.run(case, set={"mesh.airfoil": outline})
print(f"On a new mesh, cd has gone from {first.cd:.5f} to {last.cd:.5f}. See airfoil.png.")

figure, (pressure, section) = plt.subplots(2, sharex=True, height_ratios=(3, 1), figsize=(8, 7))
for result in (first, last):
    surface = result.surface
    pressure.plot(surface["x"], surface["cp"], ".", label=f"$c_d$ = {result.cd:.5f}")
    section.plot(surface["x"], surface["y"], ".")
pressure.set(ylabel="$c_p$", title="A NACA 2412 at Mach 0.73, before and after")
pressure.invert_yaxis()
pressure.legend()
section.set(xlabel="x / c", aspect="equal")
figure.savefig("airfoil.png")
