halfspace_add_test(names SOURCES names.c INTERNAL LABELS portable)
halfspace_add_test(draw_state SOURCES draw_state.c INTERNAL LABELS portable)

foreach(name exports entry_points extensions generator)
    halfspace_add_python_test(${name} SCRIPT test_${name}.py LABELS no-sanitizers)
    set_property(TEST ${name} APPEND PROPERTY
        ENVIRONMENT PYTHONPATH=${PROJECT_SOURCE_DIR}/scripts/generate)
endforeach()
