/** Work on a second thread. */
package dev.uncal.lang.internal.work;
