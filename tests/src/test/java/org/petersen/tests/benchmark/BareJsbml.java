package org.petersen.tests.benchmark;

import java.io.File;
import java.io.IOException;
import javax.xml.stream.XMLStreamException;
import org.sbml.jsbml.SBMLReader;

/** The least that a Java program can do with an SBML file. */
public final class BareJsbml {
    private BareJsbml() {}

    public static void main(String[] arguments) throws IOException, XMLStreamException {
        System.out.println(SBMLReader.read(new File(arguments[0])).getModel().getReactionCount());
    }
}
