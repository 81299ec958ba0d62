package org.petersen.sbml.internal.document;

/** The namespaces of the annotations that Petersen understands. */
public final class Namespaces {
    public static final String PETERSEN = "urn:petersen:sbml:1";
    public static final String RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";

    private Namespaces() {}
}
