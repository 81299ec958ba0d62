package org.petersen.tests.benchmark;

import java.io.File;
import java.io.IOException;
import javax.xml.stream.XMLStreamException;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.sbml.jsbml.SBMLReader;

/** The least that a Java program can do with an SBML file. */
public final class BareJsbml {
    private BareJsbml() {}

    public static void main(String[] arguments) throws IOException, XMLStreamException {
        // At the default level JSBML does work for its debug messages, and fails in it.
        Logger.getRootLogger().setLevel(Level.OFF);
        System.out.println(SBMLReader.read(new File(arguments[0])).getModel().getReactionCount());
    }
}
