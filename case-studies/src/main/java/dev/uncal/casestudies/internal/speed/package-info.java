/** The jobs that speed is measured on, and the peers that do the same jobs: plain Java, Epsilon ETL and JGraphT. */
package dev.uncal.casestudies.internal.speed;
