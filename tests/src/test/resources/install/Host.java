import java.nio.file.Path;
import java.util.List;
import org.apache.logging.log4j.LogManager;
import org.petersen.check.Checks;
import org.petersen.exchange.MatrixFile;
import org.petersen.html.HtmlDoc;
import org.petersen.html.Page;
import org.petersen.library.Library;
import org.petersen.model.Model;

/** A program with no logging set-up, which sets JSBML, POI and Saxon to work. */
public final class Host {
    private Host() {}

    public static void main(String[] arguments) {
        MatrixFile.write(Library.model("asm1"), Path.of("asm1.xlsx"));
        Model model = MatrixFile.read(Path.of("asm1.xlsx"));
        HtmlDoc.write(List.of(new Page(model, Checks.run(model))), Path.of("pages"));
        System.out.println("ok: " + Checks.run(model).ok());

        LogManager.getLogger("org.apache.poi.Reader").error("one of POI's messages");
        LogManager.getLogger("host").error("the program's own message");
        System.out.println("new properties: "
                + System.getProperties().stringPropertyNames().stream()
                        .filter(name -> name.contains("log4j"))
                        .toList());
    }
}
