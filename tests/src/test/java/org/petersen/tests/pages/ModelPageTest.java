package org.petersen.tests.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.petersen.tests.Browser;

/** The pages of models and interfaces, as a reader uses them. */
class ModelPageTest {
    private static final String GROWTH = "#q-aerobic_growth_H";

    private static String style(Browser page, String selector, String property) {
        return page.evaluate("getComputedStyle(document.querySelector('%s')).%s".formatted(selector, property))
                .asText();
    }

    private static double edge(Browser page, String selector, String side) {
        return page.evaluate("document.querySelector('%s').getBoundingClientRect().%s".formatted(selector, side))
                .asDouble();
    }

    @Test
    void theSwitchWorksByMouseAndKeyboardWithoutScripts() {
        Browser page = Browser.openWithoutScripts(LibrarySite.page("asm1")).isSound();
        assertThat(page.texts(GROWTH + " data")).isEmpty();
        assertThat(page.texts(GROWTH + " .formula")).hasSize(6);

        page.click("#matrix label:has([value=values])");
        // -1/0.67, 1, -0.33/0.67, -0.08 and -0.08/14
        assertThat(page.texts(GROWTH + " data")).containsExactly("−1.493", "1", "−0.4925", "−0.08", "−0.005714");
        assertThat(page.texts(GROWTH + " .formula")).isEmpty();
        assertThat(page.texts(".rates .formula")).hasSize(9);

        page.press("ArrowRight");
        assertThat(page.texts(GROWTH + " td"))
                .as("only the entries, by process")
                .hasSize(6);
        page.press("ArrowLeft").press("ArrowLeft");
        assertThat(page.texts(GROWTH + " td")).hasSize(15);
        assertThat(page.texts(GROWTH + " data")).isEmpty();

        page.click(GROWTH + " a[href='#q-Y_H']");
        assertThat(page.texts("tr:target").get(0))
                .contains("heterotrophic yield", "0.67", "g COD/g COD", "0.3 to 0.8", "Gernaey");
    }

    @Test
    void aLargeMatrixKeepsItsHeadingsInViewAndTintsRowAndColumn() {
        Browser page = Browser.open(LibrarySite.page("rwqm1")).isSound().size(1000, 600);
        String row = "#matrix .grid tbody tr:last-child";
        String plain = style(page, row + " th", "backgroundColor");
        String cell = row + " td:nth-last-child(3)";
        page.click(cell);
        assertThat(page.evaluate("(e => Math.min(e.scrollLeft, e.scrollTop))(document.querySelector('.grid'))")
                        .asInt())
                .isGreaterThan(300);
        assertThat(edge(page, ".grid thead th:nth-child(9)", "top")).isCloseTo(edge(page, ".grid", "top"), within(2.0));
        assertThat(edge(page, row + " th", "left")).isCloseTo(edge(page, ".grid", "left"), within(2.0));
        assertThat(style(page, row + " th", "backgroundColor")).isNotEqualTo(plain);
        assertThat(page.evaluate("parseInt(getComputedStyle(document.querySelector('" + cell + "'), '::after').height)")
                        .asInt())
                .as("the tint of the column")
                .isGreaterThan((int) edge(page, ".grid table", "height"));
        assertThat(style(page, "body", "backgroundColor")).isEqualTo("rgb(255, 255, 255)");
        assertThat(style(page.media("screen", "dark"), "body", "backgroundColor"))
                .matches("rgb\\(\\d\\d, \\d\\d, \\d\\d\\)");
    }

    @Test
    void aParameterWithoutAValueIsSaidToHaveNone() {
        Browser page = Browser.open(LibrarySite.page("asm1-tox")).isSound();
        assertThat(page.texts("#q-K_tox_H .number")).containsExactly("not given");
        assertThat(page.texts(".downloads > *")).containsExactly("SBML", "Workbook", "LaTeX", "No COMBINE archive");
        assertThat(page.texts("#about li")).anyMatch(text -> text.matches("COMBINE archive: .*K_tox_H.*"));
    }

    @Test
    void aMatrixIsPrintedWithinLandscapePages(@TempDir Path folder) {
        Browser page = Browser.open(LibrarySite.page("adm1")).isSound();
        // Letter, which is shorter than A4, less the margins.
        int width = (int) ((279.4 - 24) / 25.4 * 96);
        page.media("print", "light").size(width + 15, 700);
        assertThat(page.texts("#matrix .paper table")).hasSizeBetween(2, 4);
        assertThat(page.evaluate(
                                "Math.max(...[...document.querySelectorAll('table, .named')].filter(e => e.checkVisibility()).map(e => e.getBoundingClientRect().right))")
                        .asDouble())
                .isBetween(0.8 * width, width + 1.0);
        Path pdf = folder.resolve("adm1.pdf");
        page.printTo(pdf);
        assertThat(Programs.output("pdfinfo", pdf)).containsPattern("Page size: +792 x 612");
        assertThat(Programs.output("pdftotext", pdf, "-"))
                .contains("Part 1 of", "disintegration", "Citation")
                .doesNotContain("By process");
    }

    @Test
    void anInterfaceShowsWhatGoesWhere() {
        Browser page = Browser.openWithoutScripts(LibrarySite.page("asm1-adm1")).isSound();
        assertThat(page.texts(".flows figcaption strong")).containsExactly("COD", "N", "charge");
        assertThat(page.texts(".passages h3")).containsExactly("COD closes", "N closes", "charge closes");
        assertThat(page.texts("header .aside a")).containsExactly("asm1", "adm1");
        // Inert matter stays inert, whole; biomass leaves 32 % as inert matter (Nopens et al. 2009).
        assertThat(band(page, "X_I → X_I")).isEqualTo(amount(page, "X_I"), within(1.0));
        assertThat(band(page, "X_BH → X_I")).isEqualTo(0.32 * amount(page, "X_BH"), within(1.0));
        assertThat(page.texts(".flows .open")).isEmpty();
        Browser.open(LibrarySite.page("asm1-adm1-cbim")).isSound();
    }

    private static double amount(Browser page, String input) {
        return Double.parseDouble(
                page.evaluate("document.querySelector('#inputs tr[id*=\"" + input + "\"] .number').textContent")
                        .asText());
    }

    private static double band(Browser page, String name) {
        String title = page.evaluate(
                        "[...document.querySelectorAll('.band title')].find(e => e.textContent.startsWith('" + name
                                + ":')).textContent")
                .asText();
        return Double.parseDouble(title.substring(name.length() + 1));
    }
}
