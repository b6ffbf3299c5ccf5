package crest.studies.internal.plan;

import crest.studies.InvalidFileException;
import crest.studies.internal.cases.CaseKey;
import crest.studies.internal.cases.CaseNames;
import crest.studies.internal.cases.LineKey;
import crest.studies.internal.table.Column;
import crest.studies.internal.text.CsvRows;
import crest.studies.internal.text.CsvRows.Row;
import crest.studies.internal.text.Keys.Match;
import crest.studies.internal.text.Measure;
import crest.studies.internal.text.Notation;
import crest.studies.internal.text.Place;
import crest.studies.internal.text.Typing;
import crest.studies.internal.text.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Sorts the columns of a list of cases into the keys of a case and those to carry through. */
final class CaseListHeader {
  static final CsvRows.Header SIGN =
      new CsvRows.Header(name -> CaseNames.COLUMNS.match(name).isPresent(), 3);

  private static final List<String> KEY_COLUMNS =
      Arrays.stream(CaseKey.values()).map(CaseKey::column).toList();

  private final Place place;
  private final CsvRows table;
  private final List<Column> columns = new ArrayList<>();
  private final List<Integer> positions = new ArrayList<>();
  private final List<Input> inputs = new ArrayList<>();
  private final List<String> carried = new ArrayList<>();
  private final Set<String> taken = new HashSet<>();

  /** A key, where it stands in a row, and how its cells are read. */
  record Input(CaseKey key, int position, Measure measure) {
    /** Whether the row gives the key a value. */
    boolean isIn(Row row) {
      String cell = row.cell(position);
      return !cell.isEmpty()
          && !cell.equalsIgnoreCase("null")
          && !(key == CaseKey.LENGTH && Typing.is(cell, NLambdaStudy.STRIP));
    }

    /** The cell as it is understood, or as it was typed if it is not. */
    String cell(Row row) {
      String cell = isIn(row) ? row.cell(position) : "";
      return key.isText() ? cell.toLowerCase(Locale.ROOT) : measure.standardOrTyped(cell);
    }
  }

  CaseListHeader(Path file, CsvRows table) {
    this.place = new Place(file, table.header().line(), "");
    this.table = table;
    taken.addAll(List.of(Column.STATUS.name(), Column.MESSAGE.name()));
    ResultColumns.columns().forEach(column -> taken.add(column.name()));
    ComparedPlan.addedColumns().forEach(column -> taken.add(column.name()));
    Map<CaseKey, Match> matches = new EnumMap<>(CaseKey.class);
    List<String> names = table.header().cells();
    Notation notation = table.notation(table.positionsOf(SIGN));
    for (int position = 0; position < names.size(); position++) {
      Match match = CaseNames.COLUMNS.match(names.get(position)).orElse(null);
      if (match == null) {
        carry(position);
        continue;
      }
      CaseKey key = CaseNames.keyOfColumn(match.key().name()).orElseThrow();
      Match first = matches.putIfAbsent(key, match);
      if (first != null) {
        throw error("the column " + key.column() + " " + match.repeats(first));
      }
      inputs.add(new Input(key, position, match.measure(place, notation)));
      positions.add(position);
      columns.add(
          key.isText() ? Column.text(key.column()) : Column.number(key.column(), key.unit()));
    }
    for (CaseKey key : List.of(CaseKey.COHESION, CaseKey.FRICTION_ANGLE, CaseKey.UNIT_WEIGHT)) {
      if (!matches.containsKey(key)) {
        throw missing(key);
      }
    }
  }

  List<Column> columns() {
    return List.copyOf(columns);
  }

  List<Input> inputs() {
    return inputs;
  }

  /** A row's cells under the columns, in standard units. */
  List<String> cells(Row row) {
    List<String> cells = new ArrayList<>(positions.stream().map(row::cell).toList());
    inputs.forEach(input -> cells.set(positions.indexOf(input.position()), input.cell(row)));
    return cells;
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (table.hasTitle()) {
      warnings.add("the header is on line " + place.line() + "; what stands above it is not used");
    }
    if (!carried.isEmpty()) {
      warnings.add("these columns are carried through, not used: " + String.join(", ", carried));
    }
    return warnings;
  }

  private void carry(int position) {
    String typed = table.header().cell(position);
    if (typed.isEmpty() && table.rows().stream().allMatch(row -> row.cell(position).isEmpty())) {
      return;
    }
    Optional<LineKey> line = LineKey.named(typed);
    if (line.isPresent()) {
      throw error(
          ("the column %s stands for %s, which a list of cases cannot hold; give it in a case or grid"
                  + " file, or rename the column to carry it through")
              .formatted(Words.quote(typed), line.get().path()));
    }
    String name = typed.isEmpty() ? "column_" + (position + 1) : typed;
    while (!taken.add(name)) {
      name = "input_" + name;
    }
    columns.add(Column.text(name));
    positions.add(position);
    carried.add(
        name.equals(typed)
            ? name + CaseNames.nearestColumn(name).map(Words::didYouMean).orElse("")
            : Words.quote(typed) + " as " + name);
  }

  private InvalidFileException missing(CaseKey key) {
    String hint =
        table.header().cells().stream()
            .filter(SIGN.isName().negate())
            .filter(name -> CaseNames.nearestColumn(name).equals(Optional.of(key.column())))
            .map(name -> " (is " + Words.quote(name) + " meant for it?)")
            .findFirst()
            .orElse("");
    return error(
        "the column %s is missing%s; a header must name the columns, from %s"
            .formatted(key.column(), hint, String.join(", ", KEY_COLUMNS)));
  }

  private InvalidFileException error(String complaint) {
    return new InvalidFileException(place.file(), place.line(), complaint);
  }
}
