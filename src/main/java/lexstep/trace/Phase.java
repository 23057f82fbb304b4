package lexstep.trace;

/**
 * A kind of step after the search, such as the test of one vertex.
 *
 * @param name what {@link Step#phase} returns. Users' scripts rely on it.
 * @param rule what {@link Step#rule} returns
 */
public record Phase(String name, String rule) {}
