foreach(topic installing fetching flags headers system_packages)
    halfspace_add_python_test(packaging/${topic} SCRIPT test_${topic}.py LABELS no-sanitizers)
endforeach()
# Fetching builds the library again; starting it first keeps it from running alone at the end.
set_tests_properties(packaging/fetching PROPERTIES COST 1000 TIMEOUT 1200)
