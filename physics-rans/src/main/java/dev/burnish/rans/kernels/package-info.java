/** What the build generates from the physics files. A turbulence model implements it too. */
package dev.burnish.rans.kernels;
