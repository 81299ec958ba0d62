package org.petersen.sbml.internal.xml;

/** What an element can contain. */
public sealed interface XmlNode permits Xml, XmlNode.Text, XmlNode.Comment {
    record Text(String text) implements XmlNode {}

    record Comment(String text) implements XmlNode {}
}
