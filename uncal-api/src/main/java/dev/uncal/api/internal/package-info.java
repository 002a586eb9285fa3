/** What the API shares with the command line, and hides from users. */
package dev.uncal.api.internal;
