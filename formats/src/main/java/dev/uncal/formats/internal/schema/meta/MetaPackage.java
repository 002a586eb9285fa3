package dev.uncal.formats.internal.schema.meta;

/** A namespace of classes, as XMI names it. A subpackage is a package like any other. */
public record MetaPackage(String name, String nsUri, String nsPrefix) {
    public static final String ECORE_URI = "http://www.eclipse.org/emf/2002/Ecore";
}
