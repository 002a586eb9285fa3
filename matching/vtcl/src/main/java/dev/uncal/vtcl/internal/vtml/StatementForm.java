package dev.uncal.vtcl.internal.vtml;

/** What a statement says. */
enum StatementForm {
    NAMESPACE,
    IMPORT,
    ENTITY,
    RELATION,
    SUPERTYPE_OF,
    SUBTYPE_OF,
    TYPE_OF,
    INSTANCE_OF,
    MULTIPLICITY,
    AGGREGATION,
    INVERSE,
    SCOPE,
    SCOPES
}
