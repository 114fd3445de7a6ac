release_topics = ['sets', 'generated-c', 'protocol']
if with_ink
  release_topics += ['ink', 'json', 'options']
endif

foreach topic : release_topics
  test(topic, files('facts.py'), args: ['check', topic], suite: 'release', kwargs: test_options)
endforeach
