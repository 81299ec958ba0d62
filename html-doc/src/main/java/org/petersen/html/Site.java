package org.petersen.html;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmValue;
import org.petersen.InputException;
import org.petersen.html.internal.FileNames;
import org.petersen.html.internal.ItemSbml;
import org.petersen.html.internal.Parallel;
import org.petersen.html.internal.Renderer;
import org.petersen.html.internal.ReportXml;
import org.petersen.html.internal.Saxon;
import org.petersen.html.internal.Tag;
import org.petersen.html.internal.plant.PlantXml;
import org.petersen.internal.UserFiles;
import org.petersen.model.Interface;
import org.petersen.model.Item;
import org.petersen.model.Model;
import org.petersen.plant.Plant;

/** A folder of pages with their downloads and an index. */
final class Site {
    private static final String DOWNLOADS = "downloads/";

    private final Path folder;
    private final Renderer renderer;
    private final FileNames names = new FileNames();
    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, Entry> bySbml = new LinkedHashMap<>();
    /** Every unit of a plant asks for the page of its model. */
    private final Map<Item, String> written = Collections.synchronizedMap(new IdentityHashMap<>());

    /**
     * One page.
     *
     * @param sbml empty for a plant
     * @param owner the plant that it came with, if it was not asked for itself
     */
    private record Entry(Page page, String stem, String sbml, String owner) {
        String file() {
            return stem + ".html";
        }
    }

    Site(List<Page> pages, Path folder, Renderer renderer) {
        this.folder = folder;
        this.renderer = renderer;
        pages.forEach(page -> add(page, ""));
        pages.forEach(page -> page.parts()
                .forEach(part -> add(part, FileNames.shown(page.item().about()))));
    }

    private void add(Page page, String owner) {
        String sbml = page.item() instanceof Plant ? "" : written.computeIfAbsent(page.item(), ItemSbml::of);
        if (owner.isEmpty() || !bySbml.containsKey(sbml)) {
            Entry entry = new Entry(page, names.claim(page.item().about()), sbml, owner);
            entries.add(entry);
            bySbml.putIfAbsent(sbml, entry);
        }
    }

    List<Path> write() {
        UserFiles.createFolder(folder);
        renderer.prepare("index");
        List<XdmNode> reports = Parallel.map(entries, this::write);
        XdmValue index = renderer.content("index", Map.of("reports", new XdmValue(reports)));
        UserFiles.write(folder.resolve(FileNames.INDEX), renderer.page("index", index));
        return Stream.concat(entries.stream().map(Entry::file), Stream.of(FileNames.INDEX))
                .map(folder::resolve)
                .toList();
    }

    private XdmNode write(Entry entry) {
        Item item = entry.page.item();
        List<Tag> more = new ArrayList<>();
        if (item instanceof Plant plant) {
            more.add(PlantXml.of(plant, part -> pageOf(part, entry.page)));
        }
        if (item instanceof Interface link) {
            Stream.of(link.origin(), link.destination())
                    .distinct()
                    .forEach(name -> pageOf(name)
                            .ifPresent(file ->
                                    more.add(new Tag("side").set("name", name).set("href", file))));
        }
        entry.page.downloads().forEach(download -> more.add(download(entry, download)));
        XdmNode report = Saxon.node(ReportXml.of(item, entry.page.report())
                .addAll(more)
                .set("file", entry.file())
                .set("owner", entry.owner));
        String kind = item instanceof Plant ? "plant" : item instanceof Model ? "model" : "interface";
        XdmValue content = renderer.content(
                kind,
                item instanceof Plant
                        ? Map.of("report", report)
                        : Map.of("report", report, "sbml", Saxon.parse(entry.sbml)));
        UserFiles.write(folder.resolve(entry.file()), renderer.page(kind, content));
        return report;
    }

    /** The page of a plant's part: as it stands in the plant, or else as the plant's own check had it. */
    private Optional<String> pageOf(Item part, Page plant) {
        return Stream.concat(
                        Stream.of(part),
                        plant.parts().stream()
                                .map(Page::item)
                                .filter(item -> item.about().equals(part.about())))
                .flatMap(item -> Stream.ofNullable(bySbml.get(written.computeIfAbsent(item, ItemSbml::of))))
                .map(Entry::file)
                .findFirst();
    }

    /** The page of the one model that was asked for under this name. */
    private Optional<String> pageOf(String name) {
        List<Entry> found = entries.stream()
                .filter(entry -> entry.page.item() instanceof Model && entry.owner.isEmpty())
                .filter(entry -> FileNames.shown(entry.page.item().about()).equals(name))
                .toList();
        return found.size() == 1 ? Optional.of(found.get(0).file()) : Optional.empty();
    }

    private Tag download(Entry entry, Page.Download download) {
        String href = DOWNLOADS + entry.stem + "." + download.extension();
        Path file = folder.resolve(href);
        UserFiles.requireNotInput(file, List.of());
        UserFiles.createFolder(folder.resolve(DOWNLOADS));
        Tag tag = new Tag("download").set("label", download.label());
        List<String> remarks;
        try {
            remarks = download.writer().apply(file);
            tag.set("href", href);
        } catch (InputException e) {
            remarks = List.of(String.valueOf(e.getMessage()));
        }
        remarks.forEach(remark -> tag.add("remark")
                .text(ReportXml.sentence(
                        remark.replace(file.toString(), href), entry.page.item().about())));
        return tag;
    }
}
