package stiff.classroom;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import stiff.input.roster.Student;

/** Who was given what. The variants run student by student, each with the exercises in order. */
record Assignment(String title, String seed, List<Exercise> exercises, List<Student> students, List<Variant> variants) {
    static final String STUDENTS = "students";
    static final String INSTRUCTOR = "instructor";

    Assignment {
        exercises = List.copyOf(exercises);
        students = List.copyOf(students);
        variants = List.copyOf(variants);
    }

    List<String> slugs() {
        return exercises.stream().map(Exercise::slug).toList();
    }

    List<Variant> variantsOf(Student student) {
        int first = students.indexOf(student) * exercises.size();
        return variants.subList(first, first + exercises.size());
    }

    /** The variants of an exercise that differ, each under the first student who has it. */
    List<Variant> distinctVariants(Exercise exercise) {
        Set<Map<String, String>> seen = new HashSet<>();
        return variants.stream()
                .filter(variant -> variant.exercise().equals(exercise) && seen.add(variant.values()))
                .toList();
    }
}
