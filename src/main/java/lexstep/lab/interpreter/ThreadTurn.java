package lexstep.lab.interpreter;

/** A thread's turn: it makes so many accesses, or ends, before another thread makes any. */
public record ThreadTurn(int thread, int accesses) {}
