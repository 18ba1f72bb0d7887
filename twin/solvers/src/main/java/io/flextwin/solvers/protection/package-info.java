/** The integer programs of Assis et al., "SLA-Formulation for Squeezed Protection in Elastic Optical Networks". */
@NullMarked
package io.flextwin.solvers.protection;

import org.jspecify.annotations.NullMarked;
