/**
 * The practice page, apart from its painting: what each tap does, and what the page then shows. TeaVM compiles this
 * package and the core for the browser, so it keeps to the core's rules. It runs on the JVM too, where the tests drive
 * it. Start at {@link lexstep.practice.Practice}.
 */
package lexstep.practice;
