package org.petersen.solve;

/**
 * The work of a simulation so far, without that of finding steady states.
 *
 * @param steps accepted steps
 * @param rejected steps that were taken again, shorter
 * @param exactSteps those of the accepted steps that used the exact Jacobian
 * @param events events that were carried out
 */
public record Statistics(long steps, long rejected, long exactSteps, long events) {}
