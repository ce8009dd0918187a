# frozen_string_literal: true

# Creates the products, and the users with their sessions.
class CreateTables < ActiveRecord::Migration[6.1]
  def change
    create_products
    create_table :users do |t|
      t.string :username, null: false
      t.string :password_digest, null: false
    end
    create_table :sessions do |t|
      t.references :user, null: false
    end
  end

  def create_products
    create_table :products do |t|
      t.string :name, null: false
      t.string :category, null: false
      t.integer :price, null: false
      t.boolean :available, null: false, default: true
    end
  end
end
