# frozen_string_literal: true

require 'rails'
require 'active_record/railtie'
require 'action_controller/railtie'
require 'action_view/railtie'

module Shop
  # A shop's list of products, with the settings of a production server.
  class Application < Rails::Application
    config.load_defaults 6.1
    config.cache_classes = true
    config.eager_load = true
    config.public_file_server.enabled = true
    config.active_record.dump_schema_after_migration = false
  end
end
