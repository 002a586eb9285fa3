package dev.uncal.formats.internal;

import dev.uncal.formats.internal.dot.DotFormat;
import dev.uncal.formats.internal.dot.plain.PlainDotFormat;
import dev.uncal.formats.internal.json.JsonFormat;
import dev.uncal.formats.internal.json.JsonLinesFormat;
import dev.uncal.formats.internal.settings.SettingsFormat;
import dev.uncal.formats.internal.table.TableFormat;
import dev.uncal.formats.internal.toml.TomlFormat;
import dev.uncal.formats.internal.uncal.UncalFormat;
import dev.uncal.formats.internal.xmi.XmiFormat;
import dev.uncal.formats.internal.xml.plain.XmlFormat;
import dev.uncal.formats.internal.yaml.YamlFormat;
import dev.uncal.lang.format.FormatCatalog;
import io.vavr.collection.List;

/** The list of the built-in formats. */
public final class Formats {
    /** The built-in formats, and after them those on the class path. */
    public static final FormatCatalog INSTALLED = FormatCatalog.of(
            List.of(
                    new DotFormat(),
                    new PlainDotFormat(),
                    new JsonFormat(),
                    new JsonLinesFormat(),
                    SettingsFormat.properties(),
                    SettingsFormat.env(),
                    new TomlFormat(),
                    new UncalFormat(),
                    new YamlFormat(),
                    TableFormat.csv(),
                    TableFormat.tsv(),
                    new XmlFormat(),
                    new XmiFormat()),
            Formats.class.getClassLoader());

    private Formats() {}
}
