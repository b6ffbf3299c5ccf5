package crest.studies.internal.result;

import crest.studies.internal.cases.CaseEcho;
import java.util.LinkedHashMap;
import java.util.Map;

/** The classical methods as JSON. What does not apply is left out. */
public final class ClassicalJson {
  /** It changes when a key changes its meaning, not when one is added. */
  private static final int FORMAT = 1;

  private ClassicalJson() {}

  public static String write(ClassicalSheet sheet) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", FORMAT);
    json.put("case", CaseEcho.of(sheet.given()));
    json.put("options", sheet.options());
    json.put("warnings", sheet.warnings());
    json.put("contact_pressure", sheet.contact());
    json.putAll(methods(sheet));
    return JsonOut.text(json);
  }

  static Map<String, Object> dimensions(Comparison comparison) {
    Map<String, Object> json = new LinkedHashMap<>();
    comparison.sheets().forEach((name, sheet) -> json.put(name, methods(sheet)));
    return json;
  }

  private static Map<String, Object> methods(ClassicalSheet sheet) {
    Map<String, Object> json = new LinkedHashMap<>();
    sheet.entries().forEach((method, entry) -> json.put(method.label(), method(entry)));
    return json;
  }

  private static Map<String, Object> method(ClassicalSheet.Entry entry) {
    Map<String, Object> json = new LinkedHashMap<>(entry.figures());
    if (entry.reason().isEmpty()) {
      json.put("factors", entry.factors());
    } else {
      json.put("reason", entry.reason());
    }
    json.put("notes", entry.notes());
    return json;
  }
}
